namespace PvTwin.Model.Research;

/// <summary>One value of one trait.</summary>
public sealed class Bin
{
    private readonly Enum value;
    private readonly Func<Traits, bool> holds;

    private Bin(Dimension dimension, Enum value, Func<Traits, bool> holds)
    {
        Dimension = dimension;
        this.value = value;
        this.holds = holds;
    }

    /// <summary>Every bin, in the order in which the audit considers them for publication.</summary>
    public static IReadOnlyList<Bin> All { get; } =
    [
        .. BinsOf(Dimension.Battery, traits => traits.Battery),
        .. BinsOf(Dimension.BuildingType, traits => traits.BuildingType),
        .. BinsOf(Dimension.Region, traits => traits.Region),
        .. BinsOf(Dimension.Vintage, traits => traits.Vintage),
        .. BinsOf(Dimension.VatRegime, traits => traits.VatRegime),
        .. BinsOf(Dimension.FeedInRegime, traits => traits.FeedInRegime),
    ];

    public Dimension Dimension { get; }

    public string Name => value.InApi();

    /// <param name="value">Of one of the types in <see cref="Traits"/>.</param>
    public static Bin Of(Enum value) => All.Single(bin => bin.value.Equals(value));

    /// <summary>Whether a system with these traits falls into this bin.</summary>
    internal bool Holds(Traits traits) => holds(traits);

    /// <summary>One bin for each value that the trait can have.</summary>
    private static IEnumerable<Bin> BinsOf<T>(Dimension dimension, Func<Traits, T> traitOf)
        where T : struct, Enum
    {
        foreach (var value in Enum.GetValues<T>())
        {
            yield return new Bin(dimension, value, traits =>
                EqualityComparer<T>.Default.Equals(traitOf(traits), value)
            );
        }
    }
}
