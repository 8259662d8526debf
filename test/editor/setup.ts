import { startCodeServer } from './code-server.js';

/** One VS Code serves all the test files. */
export default async function setup(project) {
  const { address, home, stop } = await startCodeServer();
  project.provide('editor', { address, home });
  return stop;
}
