extends: null # the theme stands alone, and has no settings
