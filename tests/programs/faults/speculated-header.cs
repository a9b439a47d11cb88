// An array's header must not be read before the test of class that makes it an array.
using System;
using System.Runtime.CompilerServices;
abstract class Shape { public abstract int First(int i); }
class Circle : Shape { public long radius = 0x123456789; public int At(int i) { return 2; }
  public override int First(int i) { return 1; } }
class Row : Shape { public int[] cells = { 5, 6, 7 }; public override int First(int i) { return cells[i]; } }
class Label { public string text = "label"; public int At(int i) { return text[i]; } }
delegate int Getter(int i);
struct Pair { public int[] cells; }
class P {
  static int ByCast(bool isRow, object o, int i) { return isRow ? ((Row)o).cells[i] : 1; }
  static int ByTest(object o, int i) { Row row = o as Row; return row != null ? row.cells[i] : 1; }
  static int ByUnbox(bool isPair, object o, int i) { return isPair ? ((Pair)o).cells[i] : 1; }
  // In each of these the circle is known to be large enough to have a row's field.
  [MethodImpl(MethodImplOptions.NoInlining)]
  static int Cast(bool[] flags, Circle c) {
    int sum = (int)c.radius & 1;
    for (int i = 0; i < flags.Length; i++) sum += ByCast(flags[i], c, i);
    return sum;
  }
  [MethodImpl(MethodImplOptions.NoInlining)]
  static int Test(bool[] flags, Circle c) {
    int sum = (int)c.radius & 1;
    for (int i = 0; i < flags.Length; i++) if (!flags[i]) sum += ByTest(c, i);
    return sum;
  }
  [MethodImpl(MethodImplOptions.NoInlining)]
  static int Unbox(bool[] flags, Circle c) {
    int sum = (int)c.radius & 1;
    for (int i = 0; i < flags.Length; i++) sum += ByUnbox(flags[i], c, i);
    return sum;
  }
  [MethodImpl(MethodImplOptions.NoInlining)]
  static int Dispatch(bool[] flags, Circle c) {
    int sum = (int)c.radius & 1;
    for (int i = 0; i < flags.Length; i++) if (!flags[i]) sum += ((Shape)c).First(i);
    return sum;
  }
  [MethodImpl(MethodImplOptions.NoInlining)]
  static int Diagonal(bool[] isMatrix, object o) {
    int sum = 0;
    for (int i = 0; i < isMatrix.Length; i++) sum += isMatrix[i] ? ((int[,])o)[i, i] : 1;
    return sum;
  }
  static int ByText(bool isLabel, object o, int i) { return isLabel ? ((Label)o).text[i] : 1; }
  [MethodImpl(MethodImplOptions.NoInlining)]
  static int Text(bool[] flags, Circle c) {
    int sum = (int)c.radius & 1;
    for (int i = 0; i < flags.Length; i++) sum += ByText(flags[i], c, i);
    return sum;
  }
  [MethodImpl(MethodImplOptions.NoInlining)]
  static int Through(bool[] flags, Getter get) {
    int sum = 0;
    for (int i = 0; i < flags.Length; i++) if (!flags[i]) sum += get(i);
    return sum;
  }
  static object[] kept;
  static void Main(string[] args) {
    bool[] none = new bool[3 + args.Length];
    kept = new object[] { new Circle(), new Row(), new Pair { cells = new int[1] }, new int[3, 3], new Label() };
    Circle c = (Circle)kept[args.Length];
    Console.WriteLine(Cast(none, c));
    Console.WriteLine(Test(none, c));
    Console.WriteLine(Unbox(none, c));
    Console.WriteLine(Dispatch(none, c));
    Console.WriteLine(Text(none, c));
    Console.WriteLine(Through(none, c.At) + Through(none, ((Label)kept[4]).At));
    Console.WriteLine(Diagonal(none, c));
    Console.WriteLine(Diagonal(new bool[] { true, false }, kept[3]));
  }
}
