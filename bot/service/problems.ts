import type { Problem } from '../../engine/problems/problem.ts';

export const ServiceProblems = {
  noWebhookSecret: {
    code: 'FMT-0350',
    title: 'WEBHOOK_SECRET is not set',
    cause:
      'Without a secret, anyone who can reach the service could send it webhooks as if they were GitHub.',
    example: 'WEBHOOK_SECRET= efmt-bot serve',
    cure: "Set WEBHOOK_SECRET to the secret in the App's settings. If there is no App yet, run `efmt-bot serve --register URL`.",
  },
  badEnvironment: {
    code: 'FMT-0351',
    title: 'An environment variable is missing or wrong',
    cause: 'The service cannot run with the variable that the message names.',
    example: 'PORT=eighty efmt-bot serve',
    cure: 'Correct it in the environment or in .env. docs/hosting.md lists the variables.',
  },
  cannotListen: {
    code: 'FMT-0352',
    title: 'The address cannot be listened on',
    cause: 'Another program has the port, the port is reserved, or HOST is not an address of this machine.',
    example: 'PORT=3000 efmt-bot serve & PORT=3000 efmt-bot serve',
    cure: 'Choose another HOST or PORT.',
  },
  redisUnreachable: {
    code: 'FMT-0353',
    title: 'Redis cannot be reached',
    cause: 'The server that REDIS_URL names did not answer, or refused the password.',
    example: 'REDIS_URL=redis://localhost:1 efmt-bot serve',
    cure: 'Start Redis or correct REDIS_URL. Without REDIS_URL the queue is kept in the process.',
  },
  cannotRegister: {
    code: 'FMT-0354',
    title: 'The App cannot be registered',
    cause:
      "The service's public URL is not valid, or the App's credentials cannot be saved in a new .env file.",
    example: 'touch .env && efmt-bot serve --register https://bot.example.com',
    cure: 'Give a URL that starts with https://, and run the command in a writable folder that has no .env.',
  },
} as const satisfies Record<string, Problem>;
