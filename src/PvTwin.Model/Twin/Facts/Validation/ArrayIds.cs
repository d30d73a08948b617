namespace PvTwin.Model.Twin.Facts;

/// <summary>Gives each array that an event brings without an id one that the system does not use yet.</summary>
internal static class ArrayIds
{
    public static OwnerEvent FillIn(OwnerEvent fact, SystemFacts facts) =>
        fact switch
        {
            ArrayAdded { Id: null } added => added with { Id = FreeArrayId(facts) },
            SystemCorrected correction => FillIn(correction, facts),
            _ => fact,
        };

    public static SystemCorrected FillIn(SystemCorrected correction, SystemFacts facts)
    {
        if (correction.Arrays is null)
        {
            return correction;
        }

        var corrected = facts.Spec with { Arrays = correction.Arrays };
        return correction with { Arrays = corrected.WithArrayIds(taken: AddedArrayIds(facts)).Arrays };
    }

    private static string FreeArrayId(SystemFacts facts)
    {
        var registeredIds = facts.Spec.Arrays.Select(array => array.Id);
        return ArraySpec.TakeFreeId([.. registeredIds, .. AddedArrayIds(facts)]);
    }

    private static IEnumerable<string?> AddedArrayIds(SystemFacts facts) =>
        facts.Standing<ArrayAdded>().Select(added => added.Id);
}
