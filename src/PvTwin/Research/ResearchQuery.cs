using PvTwin.Core.Http;
using PvTwin.Model;
using PvTwin.Model.Germany;
using PvTwin.Model.Research;
using PvTwin.Model.Twin.Facts;

namespace PvTwin.Research;

public record TableQuery
{
    public ListFormat? Format { get; init; }
}

public record YearQuery : TableQuery
{
    /// <summary>A calendar year that is over. Left out, the one with the most systems.</summary>
    public int? Year { get; init; }
}

/// <summary>One filter at most: finer slices would be groups that were never held against the others.</summary>
public sealed record FilteredQuery : YearQuery
{
    public BatteryBin? Battery { get; init; }

    public BuildingType? BuildingType { get; init; }

    public Region? Region { get; init; }

    public Vintage? Vintage { get; init; }

    public VatRegime? VatRegime { get; init; }

    public FeedInRegime? FeedInRegime { get; init; }

    internal Bin? Filter() =>
        new Enum?[] { Battery, BuildingType, Region, Vintage, VatRegime, FeedInRegime }
            .OfType<Enum>()
            .ToList() switch
        {
            [] => null,
            [var only] => Bin.Of(only),
            _ => throw InvalidInputException.ForWhole(
                "Give one filter at most. Its table is divided by each of the others."
            ),
        };
}
