import { serveJobs } from '../pool/serve.ts';
import { prepareMeasure } from './measure-job.ts';

serveJobs(prepareMeasure);
