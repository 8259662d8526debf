/* Counts the ways to place n queens with BuDDy, row by row, in tables that are allocated once. */
#include <bdd.h>
#include <stdio.h>
#include <stdlib.h>

#define NODES_PER_CACHE_ENTRY 16

/* Replaces the referenced diagram `*held` by `op` of it and `other`. */
static void update(BDD *held, BDD other, int op) {
  BDD result = bdd_addref(bdd_apply(*held, other, op));
  bdd_delref(*held);
  *held = result;
}

/* A queen stands here, and none on a square that she attacks. Built from the bottom up, a node at a time. */
static BDD queen_at(int n, int row, int column) {
  BDD cube = bddtrue;
  for (int square = n * n - 1; square >= 0; square--) {
    int down = square / n - row, across = square % n - column;
    if (down == 0 && across == 0) update(&cube, bdd_ithvar(square), bddop_and);
    else if (down == 0 || across == 0 || abs(down) == abs(across)) update(&cube, bdd_nithvar(square), bddop_and);
  }
  return cube;
}

int main(int count, char **words) {
  if (count != 3) {
    fprintf(stderr, "usage: queens SIZE NODES\n");
    return 2;
  }
  int n = atoi(words[1]), nodes = atoi(words[2]);
  if (bdd_init(nodes, nodes / NODES_PER_CACHE_ENTRY) != 0) return 1;
  bdd_gbc_hook(NULL);
  bdd_setvarnum(n * n);
  BDD board = bddtrue;
  for (int row = 0; row < n; row++) {
    BDD somewhere = bddfalse;
    for (int column = 0; column < n; column++) {
      BDD queen = queen_at(n, row, column);
      update(&somewhere, queen, bddop_or);
      bdd_delref(queen);
    }
    update(&board, somewhere, bddop_and);
    bdd_delref(somewhere);
  }
  bddStat statistics;
  bdd_stats(&statistics);
  printf("%.0f solutions, %ld nodes made, %d collections\n", bdd_satcount(board), statistics.produced, statistics.gbcnum);
  return 0;
}
