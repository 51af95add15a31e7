// An installed hook tries every Node that it finds, and one that is too old should say so in a line.
if (!process.getBuiltinModule) {
  console.error(`efmt-bot: needs Node.js 20.20 or later, and ${process.execPath} is ${process.version}`);
  process.exit(2);
}
