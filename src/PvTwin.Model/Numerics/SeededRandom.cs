namespace PvTwin.Model;

/// <summary>
/// SplitMix64 (Steele, Lea and Flood 2014). <see cref="Random"/> does not promise the same numbers in every version of
/// .NET, and the same stream must always give the same figures.
/// </summary>
internal sealed class SeededRandom(ulong seed)
{
    private ulong state = seed;

    /// <summary>Uniform from 0 (included) to 1 (excluded).</summary>
    public double Next()
    {
        var bits = state += 0x9E3779B97F4A7C15;
        bits = (bits ^ (bits >> 30)) * 0xBF58476D1CE4E5B9;
        bits = (bits ^ (bits >> 27)) * 0x94D049BB133111EB;
        return ((bits ^ (bits >> 31)) >> 11) / (double)(1UL << 53);
    }

    /// <summary>Standard normal, by the transform of Box and Muller 1958.</summary>
    public double Normal() => Math.Sqrt(-2 * Math.Log(1 - Next())) * Math.Cos(2 * Math.PI * Next());

    public double Between(double low, double high) => double.Lerp(low, high, Next());
}
