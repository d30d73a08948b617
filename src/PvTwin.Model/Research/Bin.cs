namespace PvTwin.Model.Research;

/// <summary>One value of one trait.</summary>
public sealed class Bin
{
    private readonly Enum value;

    private Bin(Dimension dimension, Enum value, Func<Traits, bool> holds) =>
        (Dimension, this.value, Holds) = (dimension, value, holds);

    /// <summary>In the order in which they are offered for publication.</summary>
    public static IReadOnlyList<Bin> All { get; } =
    [
        .. Along(Dimension.Battery, traits => traits.Battery),
        .. Along(Dimension.BuildingType, traits => traits.BuildingType),
        .. Along(Dimension.Region, traits => traits.Region),
        .. Along(Dimension.Vintage, traits => traits.Vintage),
        .. Along(Dimension.VatRegime, traits => traits.VatRegime),
        .. Along(Dimension.FeedInRegime, traits => traits.FeedInRegime),
    ];

    public Dimension Dimension { get; }

    public string Name => value.InApi();

    internal Func<Traits, bool> Holds { get; }

    /// <param name="value">Of one of the types in <see cref="Traits"/>.</param>
    public static Bin Of(Enum value) => All.Single(bin => bin.value.Equals(value));

    private static IEnumerable<Bin> Along<T>(Dimension dimension, Func<Traits, T> trait)
        where T : struct, Enum =>
        Enum.GetValues<T>()
            .Select(value => new Bin(dimension, value, traits =>
                EqualityComparer<T>.Default.Equals(trait(traits), value)
            ));
}
