System.Console.WriteLine($"Hello, {args.Length + 1} world!");
