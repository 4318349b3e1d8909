// A plain static host with a strict policy, for the folder build/.
import { createServer } from "node:http";
import sirv from "sirv";

const policy = "default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; img-src 'self' blob:; media-src blob:";
const setHeaders = (response) => response.setHeader("Content-Security-Policy", policy);
createServer(sirv("build", { dev: true, setHeaders })).listen(Number(process.argv[2]), "127.0.0.1");
