from dotfmt import main

raise SystemExit(main())
