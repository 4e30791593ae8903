"""`python -m rulewright` is the `rulewright` command."""

from _rulewright_command import main

if __name__ == "__main__":
    main()
