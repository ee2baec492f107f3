// A page is whole without this script. It adds search, the tree of names and a few comforts.
import { followReading } from './contents.js'
import { addCopyButtons } from './copy.js'
import { UPDATE_EVENT } from './data.js'
import { showNavigation } from './navigation.js'
import { SearchBox } from './search/box.js'
import { restoreTheme, watchThemeButton } from './theme.js'

// These run before the page is drawn, so that it never flashes in the wrong colours.
restoreTheme()
document.documentElement.dataset.scripted = ''

function start(): void {
  const search = new SearchBox()
  watchThemeButton()
  followReading()
  addCopyButtons()
  showNavigation()
  document.addEventListener(UPDATE_EVENT, () => {
    search.forgetIndex()
    showNavigation()
  })
}

/** YARD's `frames.html#!Cart.html` names a page of the same site. */
const FRAMED_PAGE = /^#!(\w[\w/.-]*\.html(?:#.*)?)$/

const moved = document.currentScript?.dataset.moved
if (moved) location.replace(FRAMED_PAGE.exec(location.hash)?.[1] ?? moved + location.hash)
else document.addEventListener('DOMContentLoaded', start)
