import sys

if sys.argv[1:2] == ["--check-bundle"]:
    from installer.frozen.inspection import main
else:
    from payday_desktop.ui.app import main

sys.exit(main())
