import { accountRoutes } from './accounts.ts';
import { checkRoutes } from './checks.ts';
import { commitRoutes } from './commits.ts';
import { gitRoutes } from './git.ts';
import { graphqlRoute } from './graphql.ts';
import { pullRoutes } from './pulls.ts';
import { reactionRoutes } from './reactions.ts';
import { reviewRoutes } from './reviews.ts';

/** The first that matches answers. */
export const routes = [
  ...accountRoutes,
  ...pullRoutes,
  ...reviewRoutes,
  ...reactionRoutes,
  ...checkRoutes,
  ...commitRoutes,
  ...gitRoutes,
  graphqlRoute,
];
