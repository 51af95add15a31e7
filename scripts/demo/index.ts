import { run as erlfmt } from './erlfmt.ts';
import { run as local } from './local.ts';
import { run as pullRequest } from './pull-request.ts';

await local();
await erlfmt();
await pullRequest();
