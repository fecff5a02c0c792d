import { expect, keelmark, test } from './fixture.js';

/** Three edits that wait for one another. The last, of the scale, is still being typed. */
async function editOnSlowDrive(user, scale) {
  await user.createCampaign('Trial');
  await user.button('Particulars').click();
  await user.host.delayCalls(500);
  await user.type('Beam [m]', '13.6');
  await user.type('Client', 'Yard');
  await user.field('Model scale, 1 to').fill(scale);
}

const stored = (user) => keelmark('setup', user.folder.file('campaigns/Trial.keelmark')).particulars;

test('edits that are still waiting are saved before Keelmark ends', async ({ user }) => {
  await editOnSlowDrive(user, '40');
  await user.restart();
  expect(stored(user)).toMatchObject({ beamM: 13.6, client: 'Yard', scale: 40 });
});

for (const refused of ['0.5', 'fifty'])
  test(`the window stays open when a scale of ${refused} is refused, and says why`, async ({ user }) => {
    await editOnSlowDrive(user, refused);
    await user.host.askToClose();
    await expect(user.page.getByRole('alert')).toContainText('scale');
    await user.type('Model scale, 1 to', '50');
    await user.restart();
    expect(stored(user)).toMatchObject({ beamM: 13.6, client: 'Yard', scale: 50 });
  });
