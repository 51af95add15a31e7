import { serveJobs } from '../../local/pool/serve.ts';
import { prepareMeasure } from './measure-job.ts';

serveJobs(prepareMeasure);
