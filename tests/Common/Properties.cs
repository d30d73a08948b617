using CsCheck;

namespace PvTwin.Testing;

internal static class Properties
{
    /// <summary>
    /// Checks a property on the same cases in every run. CsCheck's own seed fixes only the first case.
    /// </summary>
    public static void ForAll<T>(this Gen<T> cases, int count, Action<T> holds)
    {
        var random = new PCG(1, 20_000_401);
        for (var index = 0; index < count; index++)
        {
            var sample = cases.Generate(random, null, out _);
            try
            {
                holds(sample);
            }
            catch (Exception error)
            {
                throw new InvalidOperationException($"Case {index} fails: {Check.Print(sample)}", error);
            }
        }
    }
}
