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

document.addEventListener('DOMContentLoaded', () => {
  const search = new SearchBox()
  watchThemeButton()
  followReading()
  addCopyButtons()
  showNavigation()
  document.addEventListener(UPDATE_EVENT, () => {
    search.forgetIndex()
    showNavigation()
  })
})
