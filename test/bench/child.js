/** Calls one export of a module, and prints what it returns as JSON: see processes.js. */
const [module, name, args] = JSON.parse(process.argv[2]);
const exported = await import(module);
console.log(JSON.stringify(await exported[name](...args)));
