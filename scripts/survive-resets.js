// A PostCSS plugin. Every unlayered rule beats `@layer graft`, a reset's too. So each layered rule gets
// an unlayered twin whose specificity is above that of element selectors, and below one class.
//
// Most of a twin says `revert-layer`: that passes over the reset, and leaves the choice to the layers,
// so that a page's own later layer still wins. Only what Tailwind 4 resets is repeated outright,
// since its reset is such a later layer.
import postcss from 'postcss'
import selectorParser from 'postcss-selector-parser'

/** It matches everything, and weighs as much as six element selectors. */
const WEIGHT = ':is(*, _ _ _ _ _ _)'

const RESET_EVERYWHERE = /^(margin|padding|list-style|border(?!.*radius))/
const RESET_ON_PARTS = /^(background|color$|font|line-height|border|opacity)/
const PARTS = /button|-close|-toggle|combobox|h2/

/** What a page writes itself, and so may give Tailwind's classes. */
const AUTHORED = '.graft-modal, .graft-notifications, .graft-notifications > *'
const SIDES = ['', 'x', 'y', 't', 'b', 's', 'e', 'l', 'r']
const UTILITIES = {
  padding: SIDES.map((side) => `p${side}-`),
  margin: SIDES.map((side) => `m${side}-`),
  border: ['border'],
}

/** Tailwind 4 has its utilities in a layer too, so an element with one leaves that property to the layers. */
const giveWayToUtilities = () =>
  Object.entries(UTILITIES).map(([property, prefixes]) => {
    const classes = prefixes.map((prefix) => `[class^='${prefix}'], [class*=' ${prefix}']`)
    return `\n:where(${AUTHORED}):where(${classes.join(', ')})${WEIGHT} { ${property}: revert-layer }`
  })

/** @param {string} selector */
function twinSelector(selector) {
  const [complex] = selectorParser().astSync(selector).nodes
  const last = complex?.last
  const pseudo = last?.value?.startsWith('::') ? `${last.remove()}` : ''
  const subject = `${complex}`.replace(/(^|[>\s])$/, '$1*')
  return `:where(${subject})${WEIGHT}${pseudo.trim()}`
}

/** @param {postcss.Rule} rule */
function makeTwin(rule) {
  const isPart = PARTS.test(rule.selector)
  rule.walkDecls((declaration) => {
    const { prop, important } = declaration
    const isRepeated = RESET_EVERYWHERE.test(prop) || (isPart && RESET_ON_PARTS.test(prop))
    if (important || prop.startsWith('--')) declaration.remove()
    else if (!isRepeated) declaration.value = 'revert-layer'
  })
  if (rule.nodes.length) rule.selectors = rule.selectors.map(twinSelector)
  else rule.remove()
}

/** All twins weigh the same, so of two rules for one property, the one that has to win comes later. */
export function surviveResets() {
  return {
    postcssPlugin: 'graft-survive-resets',
    /** @param {postcss.Root} root */
    OnceExit(root) {
      const twins = postcss.root()
      root.walkAtRules('layer', (layer) => void twins.append(layer.clone().nodes ?? []))
      twins.walkComments((comment) => void comment.remove())
      twins.walkAtRules('keyframes', (keyframes) => void keyframes.remove())
      twins.walkRules(makeTwin)
      twins.walkAtRules((group) => void (group.nodes?.length || group.remove()))
      const hasAuthored = /\.graft-(modal|notifications) \{/.test(`${root}`)
      // Vite warns of a rule that has no source file.
      const utilities = postcss.parse(giveWayToUtilities().join(''), {
        from: root.source?.input.file,
      })
      root.append(twins.nodes, hasAuthored ? utilities.nodes : [])
    },
  }
}
