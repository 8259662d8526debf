import { serveParentThread } from '../node-thread.js';
import { compile } from '../programs/languages.js';
import { serveJobs } from './serve.js';

serveParentThread((post) => serveJobs(compile, post));
