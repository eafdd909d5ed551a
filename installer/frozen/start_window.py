import sys

if sys.argv[1:2] == ["--check-bundle"]:
    from installer.frozen.inspection import main
elif sys.platform == "win32" and sys.argv[1:2] == ["--setup"]:
    from installer.frozen.setup_steps import main
else:
    from payday_desktop.ui.launch import main

sys.exit(main())
