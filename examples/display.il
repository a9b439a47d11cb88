// Nested procedures, as in Section 3 of the paper. A procedure reaches the variables of those around it through a
// display: a value that holds a pointer to each of their frames. All of it lives on the stack.
//
//   procedure sumOfSquares(n; var total);
//     procedure addSquare(k);
//       procedure addOnce; total := total + k;
//       repeat addOnce k times
//     for k := n downto 1: addSquare(k)

.class value SumFrame { .field int32 n  .field int32& total }
.class value SquareFrame { .field int32 k }
.class value Display { .field value class SumFrame& sum  .field value class SquareFrame& square }

.method static void addOnce(value class Display display) {
  ldarg display ldfld value class SumFrame& Display::sum ldfld int32& SumFrame::total
  dup ldind
  ldarg display ldfld value class SquareFrame& Display::square ldfld int32 SquareFrame::k
  add stind
}

.method static void addSquare(value class SumFrame& sum, int32 times) {
  .locals (value class SquareFrame frame)
  ldarg times newobj void SquareFrame::.ctor(int32) stloc frame
  { ldarg times } {
    ldarg sum ldloca frame newobj void Display::.ctor(value class SumFrame&, value class SquareFrame&)
    call void addOnce(value class Display)
    ldarg times ldc.i4 1 sub starg times
  } while
}

.method static void sumOfSquares(int32 n, int32& total) {
  .locals (value class SumFrame frame)
  ldarg n ldarg total newobj void SumFrame::.ctor(int32, int32&) stloc frame
  { ldarg n } {
    ldloca frame ldarg n call void addSquare(value class SumFrame&, int32)
    ldarg n ldc.i4 1 sub starg n
  } while
}

.method static void main() {
  .entrypoint
  .locals (int32 total)
  ldc.i4 10 ldloca total call void sumOfSquares(int32, int32&)
  ldloc total call void [mscorlib]System.Console::WriteLine(int32) // expect: 385
}
