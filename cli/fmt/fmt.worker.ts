import { serveJobs } from '../../local/pool/serve.ts';
import { prepareFmt } from './job.ts';

serveJobs(prepareFmt, ({ output }) => output);
