import type { FunctionDefinition } from './definition.ts';

/** A function of a family, for another to be defined by. */
export function memberOf<Member extends FunctionDefinition>(family: readonly Member[], name: string): Member {
  const member = family.find((each) => each.name === name);
  if (!member) throw new Error(`There is no function named ${name}. This is a bug in fuseframe.`);
  return member;
}

/** One function under each of these names. */
export function named<Member extends FunctionDefinition>(member: Member, ...names: readonly string[]): Member[] {
  return names.map((name) => ({ ...member, name }));
}
