using System.Collections;
using System.Collections.Concurrent;
using System.Reflection;

namespace PvTwin.Model.Twin.Facts;

/// <summary>
/// Copies and compares records of facts property by property, so that a new property needs no code to be corrected.
/// Properties are matched by name; <c>OverlayTests</c> fails if one that should have a namesake has none.
/// </summary>
internal static class Overlay
{
    private static readonly ConcurrentDictionary<Type, PropertyInfo[]> PropertiesByType = [];

    private static readonly MethodInfo CloneMethod = typeof(object).GetMethod(
        nameof(MemberwiseClone),
        BindingFlags.Instance | BindingFlags.NonPublic
    )!;

    /// <summary>
    /// A copy in which each property that <paramref name="given"/> sets replaces its namesake, within nested records
    /// too.
    /// </summary>
    public static T Onto<T>(T old, object? given)
        where T : notnull
    {
        var copy = ShallowCopy(old);
        if (given is null)
        {
            return copy;
        }

        foreach (var property in WritableProperties(old))
        {
            var newValue = ValueOf(given, property.Name);
            if (newValue is not null)
            {
                property.SetValue(copy, Merged(property.GetValue(old), newValue));
            }
        }

        return copy;
    }

    /// <summary>A copy in which one property is null.</summary>
    public static T Without<T>(T old, string propertyName)
        where T : notnull
    {
        var copy = ShallowCopy(old);
        typeof(T).GetProperty(propertyName)!.SetValue(copy, value: null);
        return copy;
    }

    /// <summary>Equality that also compares the items of lists, which a record's own equality does not.</summary>
    public static bool AreAlike(object? left, object? right)
    {
        if (left is IList leftItems && right is IList rightItems)
        {
            return HaveAlikeItems(leftItems, rightItems);
        }

        if (left is not null && IsRecord(left) && left.GetType() == right?.GetType())
        {
            return WritableProperties(left)
                .All(property => AreAlike(property.GetValue(left), property.GetValue(right)));
        }

        return Equals(left, right);
    }

    private static bool HaveAlikeItems(IList left, IList right) =>
        left.Count == right.Count && Enumerable.Range(0, left.Count).All(index => AreAlike(left[index], right[index]));

    /// <summary>A nested record is merged. Anything else, a list too, is replaced whole.</summary>
    private static object Merged(object? oldValue, object newValue) =>
        oldValue is not null && IsRecord(newValue) ? Onto(oldValue, newValue) : newValue;

    private static object? ValueOf(object record, string propertyName) =>
        Array.Find(WritableProperties(record), property => property.Name == propertyName)?.GetValue(record);

    private static T ShallowCopy<T>(T record) => (T)CloneMethod.Invoke(record, parameters: null)!;

    private static bool IsRecord(object value) => value is not (string or ValueType or IEnumerable);

    private static PropertyInfo[] WritableProperties(object record) =>
        PropertiesByType.GetOrAdd(record.GetType(), type =>
            [.. type.GetProperties().Where(property => property.CanWrite)]
        );
}
