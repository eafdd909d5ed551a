from payday_desktop.ui.launch import main

raise SystemExit(main())
