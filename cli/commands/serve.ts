import { MAX_PORT } from "../../src/common/limits";
import { defineCommandWithoutAccount } from "../definition";
import { jsonFlag } from "../flags";

export default defineCommandWithoutAccount({
  name: "serve",
  group: "Tools",
  summary: "Run a seed and release server for your school",
  description:
    "Serves plain HTTP, for a TLS proxy to put in front of. Publishers need the token in ISARD_SEED_TOKEN; without " +
    "it, the server makes one and says where it keeps it.",
  flags: {
    host: { value: "address", help: "The address to listen on", default: "127.0.0.1" },
    port: {
      value: "port",
      help: "The port; 0 takes a free one",
      default: 8080,
      number: { min: 0, max: MAX_PORT, integer: true },
    },
    publicUrl: { value: "url", help: "The https address at which the proxy serves it" },
    dataDir: { value: "folder", help: "Where to keep its files; otherwise with the settings", complete: "file" },
    expireHours: {
      value: "hours",
      help: "How long a seed lasts after it was last published",
      default: 24,
      number: { min: 0.1, max: 8760 },
    },
    maxSeeds: { value: "count", help: "How many seeds to hold", default: 1000, number: { min: 1, integer: true } },
    rateLimit: {
      value: "count",
      help: "Publishing requests a minute from one address",
      default: 60,
      number: { min: 1, integer: true },
    },
    trustProxy: { help: "Take the client's address from the proxy's X-Forwarded-For" },
    releases: {
      value: "folder",
      help: "Also serve installers and updates from this folder",
      complete: "file",
      single: true,
    },
    json: jsonFlag,
  },
  examples: [["isard serve --public-url https://seeds.example.org --trust-proxy", "Serve behind a TLS proxy"]],
  async run(context, _args, flags) {
    const { runSeedServer } = await import("../servers/serve");
    await runSeedServer(context, {
      host: flags.host,
      port: flags.port,
      publicUrl: flags.publicUrl,
      dataFolder: flags.dataDir,
      expiryHours: flags.expireHours,
      maxSeeds: flags.maxSeeds,
      requestsPerMinute: flags.rateLimit,
      trustProxy: flags.trustProxy === true,
      releasesFolder: flags.releases,
    });
  },
});
