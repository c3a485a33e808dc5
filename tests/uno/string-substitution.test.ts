import { expect, type Office, test } from 'vitest-soffice';

const paths = (office: Office) => office.service('com.sun.star.util.PathSubstitution');

test('a variable is replaced by its value', ({ office }) => {
  const user = paths(office).getSubstituteVariableValue('$(user)');
  expect(user).toMatch(/^file:.*\/user$/);
  expect(paths(office).substituteVariables('$(user)/basic', true)).toBe(`${user}/basic`);
});

test('text with no variable stays as it is', ({ office }) => {
  expect(paths(office).substituteVariables('no variable', true)).toBe('no variable');
  expect(paths(office).reSubstituteVariables('no variable')).toBe('no variable');
});

test('an unknown variable throws only where substitution is required', ({ office }) => {
  expect(paths(office).substituteVariables('$(nothing)/a', false)).toBe('$(nothing)/a');
  expect(() => paths(office).substituteVariables('$(nothing)/a', true)).toThrow('NoSuchElementException');
  expect(() => paths(office).getSubstituteVariableValue('$(nothing)')).toThrow('NoSuchElementException');
});

test('the variable with the longest match is put back', ({ office }) => {
  // The program folder lies inside the installation, so $(inst) matches too.
  const [inst, prog] = ['$(inst)', '$(prog)'].map((name) => paths(office).getSubstituteVariableValue(name));
  expect(prog).toContain(inst);
  expect(paths(office).reSubstituteVariables(`${prog}/a`)).toBe('$(prog)/a');
});
