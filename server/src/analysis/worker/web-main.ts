import type { Job } from '../messages.js';
import { compile } from '../programs/languages.js';
import { serveJobs } from './serve.js';

const serve = serveJobs(compile, (message) => postMessage(message));
addEventListener('message', ({ data }: MessageEvent<Job>) => void serve(data));
