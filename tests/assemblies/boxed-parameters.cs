// C# uses the box of a type parameter that is always a reference as if it were the value.
Console.WriteLine(Measure("four")());
Console.WriteLine(Describe(new Node { Next = new Node() }));
Console.WriteLine(await Sum(3));

static Func<int> Measure<T>(T item) where T : class => item.Width;

static string Describe<T>(T first) where T : Node {
    T? second = first.Next as T;
    return ((second ?? first).Next ?? (Node)(second is null ? first : second)).ToString()!;
}

static async Task<int> Sum(int count) {
    await Task.CompletedTask;
    Span<int> cells = stackalloc int[count];
    cells.Fill(count);
    return cells[0] + cells[^1] + cells.Length;
}

class Node {
    public Node? Next;
}

static class Extensions {
    public static int Width<T>(this T item) where T : class => item.ToString()!.Length;
}
