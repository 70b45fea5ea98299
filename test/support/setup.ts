import fc from "fast-check";

fc.configureGlobal({ seed: 20070916, numRuns: 50 });
