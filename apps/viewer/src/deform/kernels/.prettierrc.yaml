# The page shows these files as they are, in a narrow panel.
printWidth: 54
semi: false
singleQuote: true
