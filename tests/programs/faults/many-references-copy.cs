// A value with too many references to copy one by one, saved while nothing else holds them.
using System;
using System.Runtime.CompilerServices;
class Node { public long value; }
struct Six { public Node a, b, c, d, e, f; }
struct State { public int depth, flags; public Six x, y, z; }
class P {
  static State current;
  static object sink;
  [MethodImpl(MethodImplOptions.NoInlining)]
  static void Work() {
    GC.Collect();
    for (int i = 0; i < 300; i++) { sink = new Node { value = -1 }; GC.KeepAlive(sink); }
  }
  [MethodImpl(MethodImplOptions.NoInlining)]
  static void Nested() {
    State saved = current;
    current = new State();
    Work();
    saved.depth++;
    current = saved;
  }
  [MethodImpl(MethodImplOptions.NoInlining)]
  static void Start(int i) { current.z.c = new Node { value = i }; }
  static void Main() {
    int lost = 0;
    for (int i = 0; i < 10; i++) { Start(i); Work(); Nested(); if (current.z.c.value != i) lost++; }
    Console.WriteLine(lost);
  }
}
