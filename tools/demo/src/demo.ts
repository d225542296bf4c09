// What `npm start` prints: one seed under an old release and today, and why they differ.
import { checkUpgrade, type Pin, pin } from '@samestream/compat';
import { defaultRng } from '@samestream/generator';
import { random } from '@samestream/legacy';

random.seed(0);
console.log('\nThe same numbers as NumPy:');
console.log(`  defaultRng(42).normal(0, 1, 3)   ${defaultRng(42).normal(0, 1, 3).join(' ')}`);
console.log(`  random.seed(0); random.rand(3)   ${random.rand(3).join(' ')}`);

const [old, today] = [pin('numpy-1.19'), pin(defaultRng().stream)];
const program = (np: Pin): number => new np.Generator(new np.Philox(1235)).rayleigh(1);
console.log('\nGenerator(Philox(1235)).rayleigh(1) under two releases:');
for (const np of [old, today]) console.log(`  ${np.id.padEnd(13)} ${program(np)}`);

const report = checkUpgrade({ from: old.id, to: today.id }, program);
for (const { id, since, pullRequest, reason } of report.identical ? [] : report.changes) {
  console.log(`\nThey differ because of ${id} (${since}, pull request ${pullRequest}):\n  ${reason}`);
}
