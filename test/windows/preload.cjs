// Loaded into every node.exe that the tests start.
const { basename, relative } = require("node:path");

// Wine 8 fails every connection on which this is set.
require("node:net").Socket.prototype.setKeepAlive = function () {
  return this;
};

// There is no Git for Windows to install, so a copy of node.exe by that name has the real git run: see wine.ts.
// A call that starts with an option, as those of --blame do, fails: Node takes the option for its own.
if (basename(process.execPath) !== "node.exe") {
  require("node:module").runMain = async () => {
    const input = await require("node:stream/consumers").buffer(process.stdin);
    // Node has taken the first argument for a script, and made it absolute.
    const args = [relative(".", process.argv[1]), ...process.argv.slice(2)];
    const call = { program: process.execPath, cwd: process.cwd(), args, input: input.toString("base64") };
    const reply = await fetch(process.env.TEST_RELAY, { method: "POST", body: JSON.stringify(call) });
    const { status, stdout, stderr } = await reply.json();
    process.stdout.write(Buffer.from(stdout, "base64"));
    process.stderr.write(stderr);
    process.exitCode = status;
  };
}
