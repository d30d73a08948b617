using System.Collections;
using System.Collections.Concurrent;
using System.Reflection;

namespace PvTwin.Model.Twin.Facts;

/// <summary>Works on records of facts field by field, so that a new field cannot be forgotten in a correction.</summary>
internal static class Overlay
{
    private static readonly ConcurrentDictionary<Type, PropertyInfo[]> FieldsByType = [];
    private static readonly MethodInfo Clone = typeof(object).GetMethod(
        nameof(MemberwiseClone),
        BindingFlags.Instance | BindingFlags.NonPublic
    )!;

    /// <summary>A copy in which each field that <paramref name="given"/> sets replaces its namesake, within nested records too.</summary>
    public static T Onto<T>(T old, object? given)
        where T : notnull
    {
        var copy = (T)Clone.Invoke(old, null)!;
        foreach (var field in given is null ? [] : FieldsOf(old))
        {
            if (Array.Find(FieldsOf(given!), other => other.Name == field.Name)?.GetValue(given) is { } value)
            {
                field.SetValue(copy, IsRecord(value) && field.GetValue(old) is { } inner ? Onto(inner, value) : value);
            }
        }

        return copy;
    }

    public static T Without<T>(T old, string fieldName)
        where T : notnull
    {
        var copy = Onto(old, null);
        typeof(T).GetProperty(fieldName)!.SetValue(copy, null);
        return copy;
    }

    /// <summary>Equality that looks into lists, which that of records does not.</summary>
    public static bool AreAlike(object? a, object? b) =>
        (a, b) switch
        {
            (IList left, IList right) => left.Count == right.Count
                && left.Cast<object?>().Zip(right.Cast<object?>(), AreAlike).All(same => same),
            (not null, not null) when IsRecord(a) && a.GetType() == b.GetType() => FieldsOf(a)
                .All(field => AreAlike(field.GetValue(a), field.GetValue(b))),
            _ => Equals(a, b),
        };

    private static bool IsRecord(object value) => value is not (string or ValueType or IEnumerable);

    private static PropertyInfo[] FieldsOf(object value) =>
        FieldsByType.GetOrAdd(value.GetType(), type => [.. type.GetProperties().Where(property => property.CanWrite)]);
}
