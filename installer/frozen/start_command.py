from payday_desktop.cli.main import main

main()
