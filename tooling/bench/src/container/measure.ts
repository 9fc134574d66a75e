import { contenders } from './contenders.ts';
import type { ContenderName } from './contenders.ts';
import { scenarios } from './scenarios.ts';
import type { ScenarioName } from './scenarios.ts';

const [scenario, contender] = process.argv.slice(2) as [ScenarioName, ContenderName];
console.log(await scenarios[scenario](await contenders[contender]()));
