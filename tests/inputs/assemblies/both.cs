Console.WriteLine(Left.Name + " " + Right.Name);
Console.WriteLine(Right.Knows(Left.Make()));
Console.WriteLine(Left.ForFriends);
