using System;
using System.Runtime.CompilerServices;
class Node { public long value; }
// More than eight scalars, so it is copied as bytes.
struct State { public int depth, flags; public Node node; public long a, b, c, d, e, f, g; }
class P {
  static State current;
  static object sink;
  [MethodImpl(MethodImplOptions.NoInlining)]
  static void Work() { for (int i = 0; i < 300; i++) { if (i == 0) GC.Collect(); sink = new Node { value = -1 }; GC.KeepAlive(sink); } }
  // Saves the state, works with a fresh one, and puts it back.
  [MethodImpl(MethodImplOptions.NoInlining)]
  static void Nested() {
    State saved = current;
    current = new State();
    Work();
    saved.depth++;
    current = saved;
  }
  [MethodImpl(MethodImplOptions.NoInlining)]
  static void Start(int i) { current.node = new Node { value = i }; }
  static void Main() {
    int lost = 0;
    for (int i = 0; i < 10; i++) { Start(i); Work(); Nested(); if (current.node.value != i) lost++; }
    Console.WriteLine(lost);
  }
}
