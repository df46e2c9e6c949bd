import { expect, test } from 'vitest';
import { withChannels } from '../../../core/studies/earthquake/channels';
import { motionComponents, RECORD_KIND, usualComponent } from '../../../core/studies/earthquake/motions';
import { cwb, smc } from '../formats/records/agency-samples';

const stored = (text, settings) => ({
  name: 'A',
  kind: RECORD_KIND,
  fileName: 'a.txt',
  bytes: Buffer.from(text),
  settings,
});

test('a record of a released project acts along x by its first horizontal channel', () => {
  expect(usualComponent(stored(cwb, { unit: 'gal' }))).toMatchObject({ channel: 2, direction: 'x' });
});

test('a vertical channel acts along z', () => {
  expect(usualComponent(stored(cwb, { unit: 'gal', channel: 1 }))).toMatchObject({ channel: 1, direction: 'z' });
  expect(usualComponent(stored(smc({ component: 'up' }), {}))).toMatchObject({ channel: 1, direction: 'z' });
});

test.each([
  [1, 'x', 1],
  [1, 'z', 0],
  [2, 'y', 0],
  [2, 'z', 1],
])('a saved study with channel %i along %s has %i warnings', (channel, direction, count) => {
  const ground = { components: [{ record: 'A', channel, direction, factor: 1 }], scale: 1 };
  const { channels, warnings } = withChannels(
    { warnings: [] },
    motionComponents([stored(cwb, { unit: 'gal' })], ground),
  );
  expect(channels).toMatchObject([{ source: 'A', channel, direction }]);
  expect(warnings).toHaveLength(count);
});
