import { chipsOf, optionsOf, removerOf } from './support/choices.ts'
import { reactApp, setState, stateOf, test, vueApp } from './support/packed.ts'
import { expect } from './support/test.ts'

const CITIES =
  '<option value="1">Bern</option><option value="2">Oslo</option><option value="3">Rome</option>'
const STATE = { cities: [2], owners: ['2'] }
const BOB = '<option value="2">Bob</option>'

const APPS = {
  React: reactApp(
    STATE,
    `<form><Autocomplete multiple name="cities" aria-label="Cities" value={state.cities}
      onValueChange={(cities) => cities.length < 3 && set({ cities })}>${CITIES}</Autocomplete>
    <Autocomplete multiple name="owners" aria-label="Owners" source="/users" value={state.owners}
      onValueChange={(owners) => set({ owners })}>${BOB}</Autocomplete></form>`,
  ),
  Vue: vueApp(
    STATE,
    `<form><Autocomplete multiple name="cities" aria-label="Cities" :model-value="state.cities"
      @update:model-value="$event.length < 3 && set({ cities: $event })">${CITIES}</Autocomplete>
    <Autocomplete multiple name="owners" aria-label="Owners" source="/users" v-model="state.owners">${BOB}</Autocomplete></form>`,
  ),
}

const sentBy = (page) => page.evaluate(() => `${new URLSearchParams(new FormData($('form')))}`)

async function take(page, name, label) {
  await page.getByRole('combobox', { name }).fill(label.slice(0, 2))
  await optionsOf(page).getByText(label).click()
}

for (const [name, app] of Object.entries(APPS)) {
  test(`${name}’s Autocomplete binds a list of ids`, async ({ page, run, warnings }) => {
    await run(app)
    await take(page, 'Cities', 'Bern')
    await take(page, 'Owners', 'Alice')
    await removerOf(page, 'Bob').click()
    await expect.poll(() => stateOf(page)).toEqual({ cities: ['1', '2'], owners: ['1'] })
    // The state refuses a third city.
    await take(page, 'Cities', 'Rome')
    await expect(chipsOf(page)).toHaveText(['Oslo', 'Bern', 'Alice'])
    await page.evaluate(() => $('form').reset())
    await expect.poll(() => sentBy(page)).toBe('cities=1&cities=2&owners=1')
    await setState(page, { cities: [], owners: ['2', '1'] })
    await expect.poll(() => sentBy(page)).toBe('owners=2&owners=1')
    await expect(chipsOf(page)).toHaveText(['Alice', 'Bob'])
    expect(warnings).toEqual([])
  })

  test(`${name}’s server selects the options, and a choice before hydration is kept`, async ({
    page,
    run,
    warnings,
  }) => {
    await run(app, { fromServer: true })
    expect(await sentBy(page)).toBe('cities=2&owners=2')
    await page.getByLabel('Cities').selectOption(['2', '3'])
    await page.evaluate(() => hydrate())
    await expect(chipsOf(page)).toHaveText(['Oslo', 'Rome', 'Bob'])
    await expect.poll(() => stateOf(page)).toEqual({ cities: ['2', '3'], owners: ['2'] })
    expect(warnings).toEqual([])
  })
}

test('a controlled parent keeps the person’s change while it empties its child', async ({
  page,
  run,
}) => {
  await run(
    reactApp(
      { team: 'a', owners: ['2'] },
      `<form><select name="team" aria-label="Team" value={state.team} onChange={({ target }) => set({ team: target.value })}><option>a</option><option>b</option></select>
      <Autocomplete multiple aria-label="Owners" source="/users" data-depends-on="team" value={state.owners} onValueChange={(owners) => set({ owners })}>${BOB}</Autocomplete></form>`,
    ),
  )
  await page.getByLabel('Team').press('ArrowDown')
  await expect.poll(() => stateOf(page)).toEqual({ team: 'b', owners: [] })
})
