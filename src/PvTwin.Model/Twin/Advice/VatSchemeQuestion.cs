using PvTwin.Model.Twin.Facts;

namespace PvTwin.Model.Twin.Advice;

/// <summary>Whether it is worth asking an owner which VAT scheme they are in.</summary>
internal static class VatSchemeQuestion
{
    /// <summary>From this year, modules and batteries for homes are sold at 0 % VAT, § 12(3) UStG.</summary>
    private const int FirstZeroRatedYear = 2023;

    /// <summary>
    /// True for an earlier system with no scheme recorded. A later one has no VAT on its purchase to get back, so
    /// hardly any is under standard VAT, and the small-business scheme is a safe assumption.
    /// </summary>
    public static bool IsOpen(SystemSpec spec) =>
        spec.Tax?.VatRegime is null && spec.CommissionedOn.Year < FirstZeroRatedYear;
}
