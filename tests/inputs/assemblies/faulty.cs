// One method throws, and two cannot be verified. Only `Peek` is reached, and only with PEEK defined.
class Program {
    static void Fail(int depth) {
        int next = depth - 1;
        if (depth == 0) throw new InvalidOperationException("too deep");
        Fail(next);
    }
    static unsafe int Peek(int* place) => *place;
    static unsafe void Poke(int* place) => *place = 1;

    static unsafe void Main() {
#if PEEK
        Console.WriteLine(Peek(null));
#endif
        Fail(1);
    }
}
