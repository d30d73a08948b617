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

    /// <returns>Null if none is given.</returns>
    internal Bin? Filter()
    {
        Enum?[] filters = [Battery, BuildingType, Region, Vintage, VatRegime, FeedInRegime];
        var given = filters.OfType<Enum>().ToList();
        if (given.Count > 1)
        {
            throw InvalidInputException.ForWhole(ResearchRefusalMessages.OneFilterAtMost());
        }

        return given.Count == 0 ? null : Bin.Of(given[0]);
    }
}
