packages:
  - packages/*
  - apps/*

# Lets the set-up replace a node_modules made by npm without asking.
confirmModulesPurge: false

# esbuild's binary comes in an optional dependency; its install script adds nothing.
ignoredBuiltDependencies:
  - esbuild
