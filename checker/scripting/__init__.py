"""What `import showcomply` offers to scripts and notebooks."""
